const LITTER = /^(?:\..*|~\$.*|.*\.md|readme(?:\.txt)?|thumbs\.db|desktop\.ini)$/i;

/** Whether a name is that of documentation, or of what file managers and an open Excel leave. */
export const isLitter = (name: string): boolean => LITTER.test(name);
