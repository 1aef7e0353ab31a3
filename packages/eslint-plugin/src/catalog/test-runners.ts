import type { Facts } from "./facts.js";

export const facts: Facts = { runOnce: ["describe", "it", "test", /^(before|after)(Each|All)?$/] };

/** `vi.mock("./room")`: the module's classes are replaced by copies with methods but no fields. */
export const MODULE_MOCKERS = new Set(["mock", "doMock", "createMockFromModule", "unstable_mockModule"]);
/** Where Jest and Vitest look for a module's hand-written mock. */
export const MOCKS_FOLDER = "__mocks__";
/** Makes a mock function, from an implementation if it is given one. */
export const MOCK_FUNCTION = /^(jest|vi)\.fn(\(\)\.mockImplementation)?$/;
/** A function that does nothing, written without white space. */
export const EMPTY_STUB = /^((jest|vi)\.fn\(\)(\.mockReturnThis\(\))?|\(\)=>(\{\}|undefined))$/;
/** Gives back its argument, typed as a mock. */
export const MOCK_CAST = /^(jest|vi)\.mocked$/;
/** Another package's function that makes up an instance: `mock<Room>()`, `createStubInstance(Room)`, `createSpyObj`. */
export const INSTANCE_MOCKER = /^(mock(Deep)?|create\w*(Mock|Stub|Spy)\w*|stub(Interface|Constructor|Object))$/;
/** `{ provide: Room, useValue: fake }`, with which Angular's and Nest's tests inject a fake. */
export const PROVIDER = { token: "provide", value: "useValue" };
/** Replaces the method that its first two arguments name: Jest, Vitest, Jasmine, Sinon and `node:test`. */
export const SPY_MAKERS = new Set(["spyOn", "spy", "stub", "method"]);
/** Those whose spy goes on to call the method, until it is told otherwise. */
export const PASSIVE_SPY = /^(jest|vi)\.spyOn$/;
/** What can be done to such a spy without changing that. */
export const SPY_UPKEEP = new Set(["mockClear", "mockRestore"]);
/** In Jest, this makes every spy a stub. */
export const RESET_OF_ALL = "resetAllMocks";
/** Matchers that ask whether some one call had these arguments. */
export const SOME_CALL_MATCHERS = new Set(["toHaveBeenCalledWith", "toBeCalledWith"]);
/** Matchers that only a mock function can pass. */
export const CALL_MATCHER = /Called|Returned/;
/** The runtime's function that gives a spy an `emit` to watch. */
export const WITH_EMIT = "withEmit";
