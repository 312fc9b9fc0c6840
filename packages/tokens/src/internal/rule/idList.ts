const shortest = 20

/** Whether a list with this many ids among its words is a program's list of ids. */
export const isIdList = (ids: number, words: number): boolean => words >= shortest && ids * 10 >= words * 9
