export * from '@shapekeep/core/authoring';
export * from '@shapekeep/derivatives/authoring';
