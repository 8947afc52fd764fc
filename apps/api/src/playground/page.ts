import { TABS } from './tabs';

// Every URL is relative, so that the page also works under a proxy's path prefix.

/** `nonce` admits the one style element that GraphiQL adds while a dialog or a menu is open. */
export function pageOf(nonce: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Kopeck playground</title>
    <link rel="icon" href="playground/icon.svg">
    <link rel="stylesheet" href="playground/graphiql.min.css">
    <link rel="stylesheet" href="playground/page.css">
    <script defer src="playground/react.production.min.js"></script>
    <script defer src="playground/react-dom.production.min.js"></script>
    <script defer src="playground/graphiql.min.js"></script>
    <script defer src="playground/start.js" data-style-nonce="${nonce}"></script>
  </head>
  <body>
    <noscript>The playground needs JavaScript. The API is at /graphql.</noscript>
    <div id="playground"></div>
  </body>
</html>
`;
}

export const START_SCRIPT = `// The name under which GraphiQL's dialogs look for a nonce.
window.__webpack_nonce__ = document.currentScript.dataset.styleNonce;

ReactDOM.createRoot(document.getElementById('playground')).render(
  React.createElement(
    GraphiQL,
    {
      fetcher: GraphiQL.createFetcher({ url: 'graphql', enableIncrementalDelivery: false }),
      defaultTabs: ${JSON.stringify(TABS.map((query) => ({ query })))},
      defaultEditorToolsVisibility: false,
      // Edits outlast a reload, and a new browser tab opens on the examples again.
      storage: sessionStorage,
    },
    React.createElement(
      GraphiQL.Logo,
      null,
      React.createElement('a', { href: 'app/', title: 'Codes, expiries and statements, with no GraphQL' }, 'Kopeck app'),
    ),
  ),
);
`;

export const STYLE = `body { margin: 0; }
#playground { height: 100vh; }

body :is(.graphiql-container, .graphiql-dialog, .graphiql-tooltip, .CodeMirror-info,
    .CodeMirror-lint-tooltip, [data-radix-popper-content-wrapper]) {
  --font-family: system-ui, sans-serif;
  --font-family-mono: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}

/* Every tab's name stays in sight, on a second row if need be. */
.graphiql-container .graphiql-session-header { height: auto; }
.graphiql-tabs { flex-wrap: wrap; gap: 2px; }
.graphiql-tabs > :not(:first-child) { margin-left: 0; }
.graphiql-logo a { color: hsl(var(--color-link)); white-space: nowrap; }

/* An example's lines fit the editor at 1280 pixels. */
.graphiql-container .CodeMirror { font-size: 12.5px; }

/* The comments explain the examples, so they must be easy to read. */
.graphiql-container .CodeMirror .cm-comment { color: hsla(var(--color-neutral), 0.8); }

/* The icon beside a mistake's message is a data: URL, which the page's policy forbids. */
.CodeMirror-lint-tooltip .CodeMirror-lint-message { background-image: none; padding-left: 0; }
`;

export const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
  <circle cx="16" cy="16" r="15" fill="#b87333"/>
  <path d="M12 8v16M21 8l-8 8 8 8" fill="none" stroke="#fff" stroke-width="3"/>
</svg>
`;
