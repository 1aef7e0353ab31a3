import ts from "typescript";
import { expect, it } from "vitest";
import { projectOf } from "../src/model/project.js";
import { declaredTypeOf, isDeclaredPrimitive } from "../src/program/declared-types.js";
import { descendantsOf } from "../src/program/syntax.js";
import { typeOf } from "../src/program/types.js";
import { createProgram } from "./support/type-errors.js";

const SOURCE = `
declare function declared(value: unknown): void;
declare function inferred(value: unknown): void;
declare function isDog(pet: Pet): pet is Dog;
declare function assertDog(pet: Pet): asserts pet is Dog;
declare function first<T>(list: T[]): T;
declare function pick(kind: "dog"): Dog;
declare function pick(kind: string): Pet;
declare function train<Trick>(trick: Trick): Dog;
declare function train(): Dog;
enum Mood { Calm, Wild }
class Pet { friend?: Pet; }
class Dog extends Pet { bark() {} }
export class Home {
  pets = new Map<string, Pet>();
  async adopt(): Promise<Dog> { return new Dog(); }
  isFull(): this is { gate: Pet } { return false; }
  async plain(pet: Pet, other: unknown) {
    declared(this);
    declared(this.pets);
    declared(pet.friend!);
    declared(this.pets.get("rex"));
    declared(other as Dog);
    declared(Mood.Wild);
    declared(pet.friend ?? new Pet());
    declared(document.createElement("video"));
    declared(train("sit"));
    const dog = await this.adopt();
    declared(dog);
    if (pet.friend) declared(pet.friend);
  }
  narrowed(a: Pet, b: Pet, c: Pet, d: Pet, e: Pet | string) {
    declared(a);
    if (a instanceof Dog) [0].forEach(() => inferred(a));
    if (isDog(b)) inferred(b);
    if ("tail" in c) inferred(c);
    assertDog(d);
    inferred(d);
    if (typeof e !== "string") inferred(e);
    if (this.isFull()) inferred(this);
  }
  resolved() {
    inferred(first([new Dog()]));
    inferred(pick("dog"));
    inferred(document.createElement("my-tag"));
    inferred(new Set([new Dog()]));
    const list = [];
    list.push(new Dog());
    inferred(list);
    let mood = Mood.Calm;
    for (; mood < Mood.Wild; mood++) inferred(mood);
  }
  static make() { inferred(this); }
  borrowed(this: Dog) { inferred(this); }
}
`;

const program = createProgram({ "declared.ts": SOURCE });
const project = projectOf(program);
const probes = descendantsOf(program.getSourceFile(program.getRootFileNames()[0]), ts.isCallExpression)
  .filter(({ expression }) => /^(declared|inferred)$/.test(expression.getText()))
  .map((call) => [call.getText(), call]);

it.each(probes)("%s has the checker's type", (text, { arguments: [value] }) => {
  expect(declaredTypeOf(project, value) !== undefined).toBe(text.startsWith("declared"));
  const [ours, theirs] = [typeOf(project, value), project.checker.getTypeAtLocation(value)];
  expect(project.checker.typeToString(ours)).toBe(project.checker.typeToString(theirs));
});

it("tells primitives from what may be an object", () => {
  const text = `declare const name: string | undefined, either: string | Date, loose: any; declare function size(): number;
    [name, size(), either, loose, new Date()];`;
  const small = createProgram({ "primitives.ts": text });
  const [{ elements }] = descendantsOf(small.getSourceFile(small.getRootFileNames()[0]), ts.isArrayLiteralExpression);
  const answers = elements.map((value) => isDeclaredPrimitive(projectOf(small), value));
  expect(answers).toEqual([true, true, false, false, false]);
});
