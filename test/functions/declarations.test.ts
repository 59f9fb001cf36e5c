import { DECLARATIONS } from "../support/declarations";

describe.each(DECLARATIONS.map((declaration) => [declaration.name, declaration] as const))("%s", (_, declared) => {
  test("is accepted by Microsoft's generator, and can be cancelled", () => {
    expect(declared).toMatchObject({ errors: [], options: { cancelable: true } });
  });

  test("takes any range for every argument, so that Excel coerces nothing", () => {
    for (const parameter of declared.parameters) {
      expect(parameter).toMatchObject({ type: "any", dimensionality: "matrix" });
    }
  });

  test("repeats only a last, optional argument: any other stops every function from installing", () => {
    const repeating = declared.parameters.filter((parameter) => parameter.repeating);
    expect(repeating.filter((parameter) => !parameter.optional || parameter !== declared.parameters.at(-1))).toEqual(
      [],
    );
  });

  test("has an example, and a sentence or two of help for itself and for each argument", () => {
    expect(declared.examples).not.toEqual([]);
    for (const { description } of [declared, ...declared.parameters]) expect(description).toMatch(/^.{10,255}$/);
  });
});
