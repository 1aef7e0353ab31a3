import { testPrograms } from "../support/marked-programs.js";

const component = (mark) => `import { useEffect } from "react";
  export default function Shell() {
    useEffect(() => { window.addEventListener("online", () => {}); }, []); ${mark}
    return null;
  }`;

testPrograms("require-dispose", {
  "the root that a framework finds by its file, and a page": {
    "pages/_app.tsx": component("// strict"),
    "app/layout.tsx": component("// strict"),
    "pages/about.tsx": component("// report"),
  },
});
