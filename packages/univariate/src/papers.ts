// The citations that these schemes share with the bases.
export { HUSSAIN_2011, TAHAT_2017, ZHU_2014 } from '@shapekeep/bases/internal';
