export { contract, resolves, type Resolves } from './contract.js';
export { ContractError } from './error.js';
export { fnTyper } from './fn-typer.js';
export { notary, sign, type Sign } from './sign.js';
export type { Signed, SignedGeneric } from './sign-inference.js';
