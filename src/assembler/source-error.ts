/** A stretch of one line. */
export interface Span {
  /** Counted from 0. */
  at: number;
  text: string;
}

export interface AssemblyError {
  line: number;
  column: number;
  length: number;
  message: string;
}

/** Abandons the rest of a line. */
export class SourceError extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

/** Abandons the whole assembly. */
export class LimitError extends SourceError {}

/** Keeps a message readable whatever the source holds. */
export const brief = (text: string): string => (text.length > 30 ? `${text.slice(0, 30)}...` : text);
