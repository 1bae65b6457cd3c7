import { ChangeDetectionStrategy, Component } from '@angular/core'
import { toSignal } from '@angular/core/rxjs-interop'
import { largest } from '../orders'

@Component({
  selector: 'app-orders',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul>
      @for (order of rows(); track order.id) {
        <li>
          Order {{ order.id }}: <button (click)="addOne($index)">{{ order.quantity }}</button>
        </li>
      }
    </ul>
  `,
})
export class Orders {
  readonly rows = toSignal(largest, { requireSync: true })

  addOne(index: number): void {
    largest.updateAt(index, (order) => void order.quantity++)
  }
}
