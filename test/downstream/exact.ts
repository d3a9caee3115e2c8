export { exact, typeOf, type Same } from '../../examples/support/exact'
