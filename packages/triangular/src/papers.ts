// The citations that these schemes share with the bases.
export { ZHU_2014 } from '@shapekeep/bases/internal';
