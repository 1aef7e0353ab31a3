import type { JSONSchema } from "@typescript-eslint/utils";

/** The option that lists the types of intended shared buses. */
export const ALLOW_OPTION: JSONSchema.JSONSchema4 = {
  type: "array",
  description: "Types that are shared on purpose, so that anyone may dispatch on them",
  items: {
    oneOf: [
      { type: "string" },
      {
        type: "object",
        properties: { name: { type: "string" }, package: { type: "string" } },
        required: ["name", "package"],
        additionalProperties: false,
      },
    ],
  },
};
