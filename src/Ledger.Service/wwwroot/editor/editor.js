// Puts CodeMirror in place of the rider's text box. Without it, the box and the Check button do the same work.
"use strict";

(() => {
  const form = document.querySelector("form[data-editor]");
  const box = form.elements.text;
  const { Decoration, EditorView, StateEffect, StateField, WidgetType, tags } = CodeMirror;
  const words = JSON.parse(form.dataset.editor);
  const [keywords, functions] = [new Set(words.keywords), new Set(Object.keys(words.functions))];
  const name = /\p{L}[\p{L}\d_]*(?:[-.]\p{L}[\p{L}\d_]*)*/u;
  const pauseMilliseconds = 350;
  let names = [];

  function token(stream) {
    if (stream.match(/#.*/)) return "comment";
    if (stream.match(/["“”][^"“”]*["“”]?/)) return "string";
    if (stream.match(/\d[\d_]*(?:\.\d+|-\d\d\b)?/)) return "number";
    const isFirst = !stream.string.slice(0, stream.pos).trim();
    if (!stream.match(name)) return stream.next(), null;

    const word = stream.current().toLowerCase();
    if (functions.has(word) && stream.peek() === "(") return "builtin";
    const isLabelled = stream.match(/\s*["“]/, false) && !["section", "warn", "charge", "per", "or"].includes(word);
    if (isLabelled && (isFirst || !keywords.has(word))) return "def";
    return keywords.has(word) ? "keyword" : null;
  }

  function complete(context) {
    const typed = context.matchBefore(/\p{L}[\p{L}\d_.-]*/u);
    const before = context.state.sliceDoc(context.state.doc.lineAt(context.pos).from, context.pos);
    const isInText = before.includes("#") || before.split(/["“”]/).length % 2 === 0;
    if (isInText || (!typed && !context.explicit)) return null;

    const options = [
      ...names.map((label) => ({ label, boost: 1 })),
      ...Object.entries(words.functions).map(([label, detail]) => ({ label, detail })),
      ...words.keywords.map((label) => ({ label, boost: -1 })),
    ];

    // After a whole word, Enter must start a new line and not pick a longer name.
    const isWhole = !context.explicit && options.some((option) => option.label === typed.text.toLowerCase());
    return isWhole ? null : { from: typed?.from ?? context.pos, options };
  }

  // A fault in words under its line, since a squiggle needs a mouse.
  class Note extends WidgetType {
    constructor(finding) {
      super();
      this.finding = finding;
    }

    toDOM() {
      return Object.assign(document.createElement("div"), { className: `note ${this.finding.severity}`, textContent: this.finding.message });
    }
  }

  const setNotes = StateEffect.define();
  const notes = StateField.define({
    create: () => Decoration.none,
    update: (shown, change) => change.effects.find((effect) => effect.is(setNotes))?.value ?? shown.map(change.changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  const colours = CodeMirror.HighlightStyle.define([
    { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
    { tag: tags.string, color: "var(--good)" },
    { tag: tags.number, color: "var(--warn)" },
    { tag: [tags.keyword, tags.standard(tags.variableName)], color: "var(--link)" },
    { tag: tags.definition(tags.variableName), fontWeight: "700" },
  ]);

  const theme = EditorView.theme({
    "&": { height: "var(--bench-height)", border: "1px solid var(--firm)", borderRadius: "3px", fontSize: "0.8125rem" },
    "&.cm-focused": { outline: "2px solid var(--link)" },
    ".cm-scroller": { fontFamily: 'ui-monospace, Consolas, "Liberation Mono", monospace', lineHeight: "1.5" },
    ".cm-gutters": { color: "var(--muted)" },
    ".at-error": { textDecoration: "underline wavy var(--bad)" },
    ".at-warning": { textDecoration: "underline wavy var(--warn)" },
    ".note": { padding: "0.125rem 0.5rem", fontFamily: "system-ui, sans-serif", whiteSpace: "normal" },
    ".note.error": { color: "var(--bad)", background: "var(--bad-wash)" },
    ".note.warning": { color: "var(--warn)", background: "var(--warn-wash)" },
  });

  // In a shadow root CodeMirror adopts its style sheets, and so needs no inline style that the policy would block.
  const host = Object.assign(document.createElement("div"), { id: "editor" });
  box.after(host);
  box.hidden = true;
  const root = host.attachShadow({ mode: "open" });
  const view = new EditorView({
    doc: box.value,
    root,
    parent: root,
    extensions: [
      CodeMirror.lineNumbers(),
      
      CodeMirror.history(),
      CodeMirror.highlightActiveLine(),
      CodeMirror.bracketMatching(),
      CodeMirror.autocompletion({ override: [complete], icons: false }),
      CodeMirror.keymap.of([...CodeMirror.defaultKeymap, ...CodeMirror.historyKeymap]),
      CodeMirror.StreamLanguage.define({ token, languageData: { commentTokens: { line: "#" } } }),
      CodeMirror.syntaxHighlighting(colours),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Rider file", tabindex: "0" }),
      EditorView.updateListener.of((update) => update.docChanged && edited()),
      notes,
      theme,
    ],
  });

  function showFindings() {
    const checked = JSON.parse(document.getElementById("findings").dataset.checked);
    names = checked.names.length > 0 ? checked.names : names;
    const { doc } = view.state;
    const findings = checked.findings.map((finding) => {
      const line = doc.line(Math.min(finding.line, doc.lines));
      const from = Math.min(line.from + finding.column - 1, line.to);
      const length = /^[\p{L}\d_.-]+|^./u.exec(doc.sliceString(from, line.to))?.[0].length ?? 0;
      return { ...finding, from, to: from + length, end: line.to };
    });
    const marks = findings.flatMap((finding) => [
      Decoration.widget({ widget: new Note(finding), block: true, side: 1 }).range(finding.end),
      ...(finding.to > finding.from ? [Decoration.mark({ class: `at-${finding.severity}` }).range(finding.from, finding.to)] : []),
    ]);
    view.dispatch({ effects: setNotes.of(Decoration.set(marks, true)) });
  }

  let timer;
  let pending;
  let isUnsent = false;

  // The part that someone is typing in stays as it is.
  async function tryOut() {
    pending?.abort();
    pending = new AbortController();
    try {
      const response = await fetch(form.dataset.try, { method: "POST", body: new URLSearchParams(new FormData(form)), signal: pending.signal });
      const answer = new DOMParser().parseFromString(await response.text(), "text/html");
      if (!answer.getElementById("findings")) {
        tell(form, response.redirected ? "Your sign-in has expired. Sign in again in a new tab; your text stays here." : "The text could not be checked. Try again.");
        return;
      }

      tell(form, "");
      for (const part of form.querySelectorAll("[data-live]")) {
        if (!part.contains(document.activeElement)) part.replaceWith(answer.getElementById(part.id));
      }

      showFindings();
    } catch (error) {
      if (error.name !== "AbortError") tell(form, "The ledger does not answer, so the text is not checked.");
    }
  }

  function soon() {
    pending?.abort();
    clearTimeout(timer);
    timer = setTimeout(tryOut, pauseMilliseconds);
  }

  function edited() {
    box.value = view.state.doc.toString();
    isUnsent = true;
    soon();
  }

  form.addEventListener("input", (event) => event.target.closest("[data-live]") && soon());
  form.addEventListener("submit", () => (isUnsent = false));
  window.addEventListener("beforeunload", (event) => isUnsent && event.preventDefault());
  form.addEventListener("click", (event) => {
    const line = Number(event.target.dataset.line);
    if (line > 0) {
      event.preventDefault();
      view.dispatch({ selection: { anchor: view.state.doc.line(Math.min(line, view.state.doc.lines)).from }, scrollIntoView: true });
      view.focus();
    }
  });

  const picker = form.querySelector("#rider-file");
  picker.closest("p").hidden = false;
  picker.addEventListener("change", async () => {
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: await picker.files[0].text() } });
    picker.value = "";
  });

  showFindings();
})();
