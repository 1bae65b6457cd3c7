import { Component, type ReactNode } from 'react'

interface Props {
  onClose: () => void
  children: ReactNode
}

/** Keeps an error in the panel, such as that of a row's getter, from taking the app down. */
export class Boundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {}

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: String(error) }
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children
    return (
      <div className="strip error broken" role="alert">
        <span>The Inspector stopped: {this.state.message}</span>
        <button onClick={this.props.onClose}>Close</button>
      </div>
    )
  }
}
