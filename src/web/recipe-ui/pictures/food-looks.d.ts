// Made by src/tools/build/food-pictures.ts.
declare module 'virtual:food-looks' {
  export const folder: string;
  export const groups: import('../../../domain/food-looks.ts').LookGroup[];
}
