import type { ProgramImage } from '../media/program-image';

/** What the build makes of a source: its first line is the title, and its second the summary. */
export interface Program {
  title: string;
  summary: string;
  image: ProgramImage;
}
