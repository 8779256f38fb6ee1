export const isFile = (value: unknown): value is File => typeof File !== 'undefined' && value instanceof File;
