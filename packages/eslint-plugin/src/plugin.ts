import { manifest } from "./manifest.js";
import { NAMESPACE, PRESETS, type PresetName, type RuleLevels, type RuleName } from "./presets.js";
import { rules } from "./rules/index.js";

// The public types are structural, so that they fit `defineConfig` of whichever ESLint the user has.
interface Rule {
  create(context: unknown): Record<string, () => void>;
}

interface Preset {
  name: string;
  plugins: Record<string, Omit<Plugin, "configs">>;
  rules: RuleLevels;
}

interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule>;
  configs: Record<PresetName, Preset>;
}

export const plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: NAMESPACE },
  rules: rules as Record<RuleName, unknown>,
} as Plugin;

function preset(name: PresetName): Preset {
  return { name: `${NAMESPACE}/${name}`, plugins: { [NAMESPACE]: plugin }, rules: PRESETS[name] };
}

plugin.configs = { recommended: preset("recommended"), strict: preset("strict"), bugs: preset("bugs") };
