// Runs a DFA that is written out as a table, on one character.

/** A deterministic finite automaton over characters. */
export interface Automaton {
  /** The state before the first character. */
  startState: string
  /** The union of the states in which a string is accepted. */
  acceptStates: string
  /** For each state, the state that a character leads to. The key `''` means any other character. No move rejects. */
  transitions: Record<string, Record<string, string>>
}

/** The table with its keys as text, since `{ 0: 'even' }` has a key that is a number. */
type ByText<Table> = { [Key in keyof Table as `${Key & (string | number)}`]: Table[Key] }

type Lookup<Table, Key, Otherwise> = Key extends keyof ByText<Table> ? ByText<Table>[Key] : Otherwise

type Move<Row, C> = Lookup<Row, C, Lookup<Row, '', false>>

/** The state after the character C, or a verdict. `''` is the end of the text. */
export type StepAutomaton<A extends Automaton, State, C> = string extends State
  ? null
  : C extends ''
    ? State extends A['acceptStates']
      ? true
      : false
    : Move<Lookup<A['transitions'], State, {}>, C>
