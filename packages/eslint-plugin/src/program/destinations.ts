// Everywhere that a value goes, in the whole program.
import ts from "typescript";
import { bindingNameOf, classOfField, isPrivateField } from "./bindings.js";
import { callersOf, usesAnywhere, type Invocation } from "./callers.js";
import { targetOf } from "./calls.js";
import { templateMentions } from "./components.js";
import { carrierOf, flowOf } from "./flows.js";
import { hasBody, isStandardCall, type Implementation } from "./functions.js";
import { isExported } from "./holders.js";
import { isModuleExport } from "./imports.js";
import { declarationsBelow } from "./inheritance.js";
import { isOwnSource } from "./packages.js";
import { ELEMENT_METHOD, STORING_METHOD, VISITING_METHOD } from "./platform.js";
import { memoize, type Project } from "./project.js";
import { declarationOf } from "./symbols.js";
import {
  callOf,
  descendantsOf,
  isMemberAccess,
  isResultUnused,
  isThisOrSuper,
  memberName,
  methodCallOf,
  unwrap,
  type MemberAccess,
} from "./syntax.js";
import { isAny, typeOf } from "./types.js";

export interface Destinations {
  /** Where its members are used. A collection or a promise that holds the value counts as the value. */
  readonly members: readonly MemberAccess[];
  /** The first place where it goes to code that cannot be read. The search ends there. */
  readonly lostAt: ts.Node | undefined;
}

export interface Pursuit {
  /** Members that are as good as the value itself, so that it is lost if a pattern takes them. */
  readonly isVital: (name: string) => boolean;
  /** Whether a library's function only gives its argument back, as far as the asker cares. */
  readonly givesBack?: (call: Invocation) => boolean;
  /** Whether the asker has dealt with a use, or a holder, so that the search need not go on from there. */
  readonly endsAt?: (node: ts.Node) => boolean;
}

const MAX_STEPS = 2000;
/** A collection looks at these arguments and does nothing with them. */
const SEARCHING_METHOD = /^(has|delete|includes|indexOf|lastIndexOf|get)$/;

/** Starts from expressions, or from the variables and parameters that hold the value. */
export function destinationsOf(project: Project, starts: readonly ts.Node[], pursuit: Pursuit): Destinations {
  return new Search(project, pursuit).from(starts);
}

/** Each `this` and `super` in a class, but for those of the classes inside it. */
export const selvesOf = memoize((_project, owner: ts.ClassLikeDeclaration): readonly ts.Expression[] => {
  const isSelf = (node: ts.Node): node is ts.Expression => isThisOrSuper(node);
  return descendantsOf(owner, isSelf).filter((self) => ts.findAncestor(self, ts.isClassLike) === owner);
});

class Search {
  readonly #project: Project;
  readonly #pursuit: Pursuit;
  readonly #pending = new Set<ts.Node>();
  readonly #holders = new Set<ts.Node>();
  readonly #members: MemberAccess[] = [];
  #lostAt: ts.Node | undefined;

  constructor(project: Project, pursuit: Pursuit) {
    this.#project = project;
    this.#pursuit = pursuit;
  }

  from(starts: readonly ts.Node[]): Destinations {
    for (const start of starts) {
      if (ts.isExpression(start)) this.#pending.add(start);
      else this.#holder(start as ts.Declaration);
    }
    for (const value of this.#pending) {
      if (this.#pending.size > MAX_STEPS) this.#lose(value);
      if (this.#lostAt) break;
      this.#value(value as ts.Expression);
    }
    return { members: this.#members, lostAt: this.#lostAt };
  }

  #lose(node: ts.Node): void {
    this.#lostAt ??= node;
  }

  #value(value: ts.Expression): void {
    if (ts.isTypeNode(value.parent) || ts.isQualifiedName(value.parent) || this.#pursuit.endsAt?.(value)) return;
    const flow = flowOf(value);
    switch (flow.kind) {
      case "unused":
      case "called":
        return;
      case "member":
        this.#member(flow.access);
        return;
      case "declared":
        this.#holder(flow.holder);
        return;
      case "assigned":
        this.#assigned(flow.assignment);
        return;
      case "argument":
        this.#argument(flow.call, flow.value);
        return;
      case "returned":
        this.#returned(flow.code, value);
        return;
      case "contained":
        if (flow.member || ts.isCallOrNewExpression(flow.container.parent)) this.#lose(value);
        else this.#pending.add(flow.container);
        return;
      case "other":
        this.#other(flow.value);
    }
  }

  #holder(holder: ts.Declaration | undefined, at?: ts.Node): void {
    if (!holder || !isOwnSource(holder.getSourceFile()) || ts.isAccessor(holder)) {
      this.#lostAt ??= at ?? holder;
      return;
    }
    if (this.#holders.has(holder)) return;
    this.#holders.add(holder);
    if (this.#pursuit.endsAt?.(holder)) return;
    const { name } = holder as ts.NamedDeclaration;
    if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
      this.#pattern(name);
      return;
    }
    const { uses, isOpen } = usesAnywhere(this.#project, holder);
    if (isOpen || this.#isSeenElsewhere(holder, uses)) this.#lose(holder);
    for (const use of uses) this.#pending.add(use);
  }

  /** By a template, or by the importers of what the program itself has no use for. */
  #isSeenElsewhere(holder: ts.Declaration, uses: readonly ts.Expression[]): boolean {
    const owner = classOfField(holder);
    if (owner) return ts.getDecorators(owner) !== undefined && !isPrivateField(holder) && uses.length === 0;
    if (templateMentions(holder.getSourceFile(), bindingNameOf(holder) ?? "")) return true;
    return uses.length === 0 && (ts.isExportAssignment(holder) || isExported(this.#project, holder));
  }

  #pattern(pattern: ts.BindingPattern): void {
    for (const element of pattern.elements) {
      if (!ts.isBindingElement(element)) continue;
      const key = (element.propertyName ?? element.name).getText();
      if (ts.isArrayBindingPattern(pattern)) this.#holder(element);
      else if (element.dotDotDotToken || this.#pursuit.isVital(key)) this.#lose(element);
    }
  }

  #member(access: MemberAccess): void {
    this.#members.push(access);
    const [name, call] = [memberName(access), callOf(access)];
    if (name === undefined) this.#pending.add(access);
    else if (!call && this.#pursuit.isVital(name)) this.#lose(access);
    if (name === undefined || !call) return;
    const [visitor] = call.arguments;
    if (visitor && VISITING_METHOD.test(name) && !typeOf(this.#project, access.expression).getProperty("pipe")) {
      this.#parameter(targetOf(this.#project, visitor), 0, visitor);
    }
    if (!isResultUnused(call) && this.#givesValue(call, access, name)) this.#pending.add(call);
  }

  /** One of a collection's members, or the receiver of a chained call, or a promise of it. */
  #givesValue(call: ts.CallExpression, { expression }: MemberAccess, name: string): boolean {
    if (ELEMENT_METHOD.test(name) && isStandardCall(this.#project, call)) return true;
    const [receiver, result] = [typeOf(this.#project, expression), typeOf(this.#project, call)];
    if (isAny(receiver)) return true;
    const symbol = (this.#project.checker.getAwaitedType(result) ?? result).getNonNullableType().getSymbol();
    const own = (this.#project.checker.getAwaitedType(receiver) ?? receiver).getNonNullableType().getSymbol();
    return result === receiver || (symbol !== undefined && symbol === own);
  }

  #assigned(assignment: ts.BinaryExpression): void {
    const target = unwrap(assignment.left);
    if (isModuleExport(target)) {
      this.#lose(assignment);
      return;
    }
    const isElement = isMemberAccess(target) && memberName(target) === undefined;
    this.#holder(declarationOf(this.#project, isElement ? target.expression : target), assignment);
    this.#pending.add(assignment);
  }

  #argument(call: Invocation, value: ts.Expression): void {
    const index = call.arguments?.indexOf(value) ?? 0;
    const code = this.#codeRunBy(call);
    if (code) {
      const overrides = declarationsBelow(this.#project, code).filter(hasBody);
      for (const each of [code, ...overrides]) this.#parameter(each, index, value);
      return;
    }
    const method = methodCallOf(call);
    if (this.#pursuit.givesBack?.(call)) return void this.#pending.add(call);
    if (method?.receiver.getText() === "console" || (method?.name === "bind" && index === 0)) return;
    const isStandard = method && isStandardCall(this.#project, call);
    if (isStandard && STORING_METHOD.test(method.name)) {
      this.#holder(declarationOf(this.#project, method.receiver), value);
    } else if (!isStandard || !SEARCHING_METHOD.test(method.name)) this.#lose(value);
  }

  #codeRunBy(call: Invocation): Implementation | undefined {
    const isConstruction = ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword;
    if (!isConstruction) return targetOf(this.#project, call.expression);
    const code = typeOf(this.#project, call.expression).getConstructSignatures()[0]?.declaration;
    return code && hasBody(code) ? code : undefined;
  }

  #parameter(code: Implementation | undefined, index: number, at: ts.Node): void {
    const parameters = code?.parameters.filter(({ name }) => name.getText() !== "this");
    const parameter = parameters?.[index];
    const isLoose = parameters?.some((each, position) => each.dotDotDotToken && position <= index);
    if (!code || isLoose || (!parameter && code.body.getText().includes("arguments"))) this.#lose(at);
    else if (parameter) this.#holder(parameter);
  }

  #returned(code: Implementation, value: ts.Expression): void {
    if (ts.isGetAccessor(code)) {
      const { uses, isOpen } = usesAnywhere(this.#project, code);
      if (isOpen || uses.length === 0) this.#lose(value);
      for (const use of uses) this.#pending.add(use);
      return;
    }
    const { calls, handovers, isOpen } = callersOf(this.#project, code);
    if (isOpen || handovers.some((handover) => this.#mayUseResult(handover))) this.#lose(value);
    for (const call of calls) this.#pending.add(call);
  }

  /** `setTimeout(() => socket.end())` returns the socket to nobody. */
  #mayUseResult(handover: ts.Expression): boolean {
    const signatures =
      this.#project.checker.getContextualType(handover)?.getNonNullableType().getCallSignatures() ?? [];
    return signatures.length === 0 || signatures.some((each) => !(each.getReturnType().flags & ts.TypeFlags.Void));
  }

  #other(value: ts.Expression): void {
    const { parent } = carrierOf(value);
    const isModuleLink = ts.isExportSpecifier(parent) || ts.isImportSpecifier(parent);
    // An operand is only compared or printed.
    if (isModuleLink || ts.isBinaryExpression(parent) || ts.isTemplateSpan(parent) || ts.isDeleteExpression(parent))
      return;
    const loop = ts.isForOfStatement(parent) && !parent.awaitModifier ? parent.initializer : undefined;
    this.#holder(loop && ts.isVariableDeclarationList(loop) ? loop.declarations[0] : undefined, value);
  }
}
