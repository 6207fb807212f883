// CodeMirror, set up for C#. Tab moves on to the next control, as it does everywhere else on the page, unless names are on offer.
import { acceptCompletion, autocompletion, closeCompletion, moveCompletionSelection, selectedCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, indentOnInput, indentUnit, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { csharp } from "@codemirror/legacy-modes/mode/clike";
import { EditorState, Transaction } from "@codemirror/state";
import { activateHover, EditorView, highlightSpecialChars, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { element } from "./dom.js";

/** @import { CompletionContext } from "@codemirror/autocomplete" */
/** @import { EditorOptions, MakeEditor } from "./editor.js" */

const shared = [
  StreamLanguage.define(csharp),
  syntaxHighlighting(HighlightStyle.define([
    { tag: [tags.keyword, tags.atom, tags.typeName], color: "var(--keyword)" },
    { tag: tags.string, color: "var(--string)" },
    { tag: tags.comment, color: "var(--comment)" },
    { tag: tags.number, color: "var(--number)" },
  ])),
  EditorState.phrases.of({ "Completions": "Suggestions", "Control character": "Caractère invisible", "Selection deleted": "Sélection effacée" }),
  EditorView.lineWrapping,
  indentUnit.of("    "), lineNumbers(), history(), bracketMatching(), indentOnInput(), highlightSpecialChars(),
  keymap.of([{ key: "Tab", run: takeSuggestion }, { key: "F1", run: explain }, ...defaultKeymap, ...historyKeymap]),
];

/** @type {MakeEditor} */
export function richEditor({ code, label, onChange, onRun, suggest }) {
  /** @param {EditorView} view */
  function run(view) {
    closeCompletion(view);
    onRun();
    return true;
  }

  const view = new EditorView({
    doc: code,
    extensions: [
      keymap.of([{ key: "Shift-Enter", run }, { key: "Mod-Enter", run }]),
      shared,

      // Nothing is selected at first, so that Enter never puts in a name that was not asked for.
      autocompletion({ override: [context => suggestions(context, suggest)], selectOnOpen: false, icons: false }),
      hoverTooltip((hovered, position) => explanation(hovered.state, position, suggest), { hideOnChange: true }),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (docChanged && !transactions.every(change => change.annotation(Transaction.remote))) onChange(state.doc.toString());
      }),
    ],
  });
  return {
    element: view.dom,
    focus: () => view.focus(),
    setCode: insert => view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert },
      annotations: [Transaction.remote.of(true), isolateHistory.of("full")],
    }),
  };
}

/** @param {EditorView} view */
function takeSuggestion(view) {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** @param {EditorView} view */
function explain(view) {
  const { head } = view.state.selection.main;
  const side = view.state.wordAt(head)?.to === head ? -1 : 1;
  activateHover(view, head, side, { until: change => change.selection !== undefined });
  return true;
}

/**
 * A name's signature and summary: it is among the names on offer at its own end.
 * @param {EditorState} state
 * @param {number} position
 * @param {EditorOptions["suggest"]} suggest
 */
async function explanation(state, position, suggest) {
  const word = state.wordAt(position);

  // In `f(a: 1)`, a is not the variable of that name.
  if (!word || state.sliceDoc(word.to, word.to + 1) === ":") return null;
  const names = await suggest(state.doc.toString(), word.to);
  const found = names.find(({ name }) => name === state.sliceDoc(word.from, word.to));
  return found ? { pos: word.from, end: word.to, above: true, create: () => ({ dom: card(found) }) } : null;
}

/** @param {import("./protocol.js").Suggestion} name */
const card = ({ signature, summary }) =>
  element("div", { class: "name-card", role: "status" }, element("pre", {}, signature), summary);

/**
 * @param {CompletionContext} context
 * @param {EditorOptions["suggest"]} suggest
 */
async function suggestions(context, suggest) {
  const name = context.matchBefore(/[\p{L}\p{N}_]+/u);
  if (name ? /^\d/.test(name.text) : !context.matchBefore(/[^\d\s]\d*\./)) return null;
  const found = await suggest(context.state.doc.toString(), context.pos);
  return found.length === 0 ? null : {
    from: name?.from ?? context.pos,
    validFor: /^[\p{L}\p{N}_]*$/u,
    options: found.map(offer => ({
      label: offer.name, type: offer.kind, detail: offer.summary, boost: offer.summary ? 1 : 0, info: () => card(offer),
    })),
  };
}
