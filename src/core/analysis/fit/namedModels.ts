/** Each is written in x, with its parameters in the order of the fit table. */
export const NAMED_MODELS: ReadonlyMap<string, string> = new Map([
  ["exponential", "a*exp(b*x)"],
  ["decay", "a*exp(-x/tau) + c"],
  ["power", "a*x^b"],
  ["gaussian", "a*exp(-(x - mu)^2/(2*sigma^2)) + c"],
  ["sine", "a*sin(2*pi*f*x + phi) + c"],
]);
