/** A choice among a file's columns or attributes, which is put to the user. */
export interface Question {
  readonly title: string;
  readonly label: string;
  readonly names: readonly string[];
  readonly chosen: string;
  accept(name: string): void;
}
