/** One example a line. */
export const lines = (block: string): string[] => block.trim().split(/\s*\n\s*/);
