/** A box draws this many children at once. The dependencies of most projects fit on one page. */
export const PAGE = 50;
