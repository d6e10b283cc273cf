// What begins an item of a list. The guesses find items by these, and the builder takes them off.

export const BULLET = /^\s*(?:[-*+•]|(\d{1,3})[.)/])\s+(?=\S)/;
export const FIRST_WORD = /^\s*(\S+) (?=\S)/;
export const TERM =
  /^\s*([^\s|]\S{0,29}(?: \S{1,20})??(?<![.,]))(?:\s+(?:->|=>|[-=:—])\s+|(?<=:)\s+|\s{2,}|\t)(?=\S)/;
