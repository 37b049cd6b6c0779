package core

import (
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/hmm"
	"github.com/tagtrellis/tagtrellis/core/internal/symbols"
	"github.com/tagtrellis/tagtrellis/core/internal/token"
)

// symbols is nil unless the model was given as tables.
func (m *Model) symbols() *symbols.Set {
	if given, ok := m.source.(*hmm.Given); ok {
		return given.Symbols
	}
	return nil
}

// appendSymbols reads a line in the symbols of a model given as tables. guessed says
// that neither spaces nor the rules of prose were enough to find them.
func (m *Model) appendSymbols(dst []token.Span, line string) (spans []token.Span, guessed bool) {
	set := m.symbols()
	allSymbols := func(spans []token.Span) bool {
		for _, span := range spans[len(dst):] {
			if !set.Has(line[span.Start:span.End]) {
				return false
			}
		}
		return true
	}
	spans = appendFields(dst, line)
	if allSymbols(spans) {
		return spans, false
	}
	spans = token.Line(dst, line)
	if allSymbols(spans) {
		return spans, false
	}
	spans = set.Split(dst, line, maxSentence)
	if len(spans) == len(dst) { // a line of nothing but marks must not vanish
		return token.Line(dst, line), false
	}
	return spans, true
}

// lineNotes says what [Model.Words] guesses in reading a sentence in the symbols of a
// model given as tables, and which symbols the table lacks. Other models have no notes.
func (m *Model) lineNotes(sentence string) []string {
	if m.symbols() == nil {
		return nil
	}
	var notes []string
	if spans, guessed := m.appendSymbols(nil, sentence); guessed {
		notes = symbols.SplitNotes(sentence, spans)
	}
	return append(notes, m.symbolNotes(m.Words(sentence))...)
}

// symbolNotes are the notes on words that are already split.
func (m *Model) symbolNotes(words []string) []string {
	if m.symbols() == nil {
		return nil
	}
	return m.symbols().WordNotes(words)
}

// notes are those of the sentence just decoded, which is part of text.
func (w *worker) notes(text, input string) []string {
	if w.model.symbols() == nil || w.model.inputKind(input) != "lines" {
		return w.model.symbolNotes(w.words)
	}
	lineStart := strings.LastIndexAny(text[:w.spans[0].Start], "\r\n") + 1
	line, _ := nextLine(text, lineStart)
	return w.model.lineNotes(line)
}
