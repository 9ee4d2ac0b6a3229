// The rules of the default estimators, for a scheme to start from. They bundle without the estimators.
export { fourthOrderSlopes } from './fourth-order-slopes.js';
export { localFitGradients } from './local-fit-gradients.js';
