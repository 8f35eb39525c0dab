import type { ReadListener } from '../hosts/local/input/read-reviews';
import { count, plural, printable } from '../support/wording';
import { PROGRAM } from './output';

/** For commands that stream files: says on standard error which rows and files were not read. */
export function reportRejects(): ReadListener {
  return {
    onFile({ name, read, rejected, causes, passed_over, warnings }) {
      const notes = warnings.map((warning) => `${name}: ${warning}`);
      if (passed_over !== null) notes.push(`Passed over ${name}: ${passed_over}`);
      if (rejected > 0) {
        const cause = `most often: ${causes[0].cause}`;
        notes.push(
          `${name}: ${count(rejected)} of ${plural(read, 'row')} rejected (${cause}). See "${PROGRAM} inspect".`,
        );
      }
      for (const note of notes) console.error(printable(note));
    },
  };
}
