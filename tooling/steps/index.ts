export * from './arrays.ts'
export * from './step.ts'
export * from './table.ts'
