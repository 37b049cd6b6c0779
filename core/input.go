package core

import (
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/tagtrellis/tagtrellis/core/internal/hmm"
	"github.com/tagtrellis/tagtrellis/core/internal/token"
)

// splitter appends the tokens of the first sentence at or after from, and
// returns where to go on. It appends nothing at the end of the text.
type splitter func(dst []token.Span, text string, from int) ([]token.Span, int, error)

func (m *Model) splitter(input, text string) (splitter, error) {
	if len(text) > math.MaxInt32 {
		return nil, fmt.Errorf("the text is over the limit of 2 GiB for one call")
	}
	switch m.inputKind(input) {
	case "text":
		return m.proseSplitter(text), nil
	case "lines":
		return sentencePerLine(m.appendTokens), nil
	case "tokens":
		return sentencePerLine(appendFields), nil
	case "words":
		return m.wordPerLine(), nil
	case "conllu":
		return tokenPerLine(formColumn), nil
	}
	return nil, fmt.Errorf("input must be text, lines, tokens, words or conllu, not %q", input)
}

// inputKind fills in the default. The symbols of a model given as tables are
// not prose, so there each line is a sequence.
func (m *Model) inputKind(input string) string {
	switch {
	case input != "" && input != "text":
		return input
	case m.file == nil:
		return "lines"
	}
	return "text"
}

// Words splits one sentence into its tokens.
func (m *Model) Words(sentence string) []string {
	spans := m.appendTokens(nil, sentence)
	words := make([]string, len(spans))
	for i, span := range spans {
		words[i] = sentence[span.Start:span.End]
	}
	return words
}

// appendTokens appends the tokens of one sentence.
func (m *Model) appendTokens(dst []token.Span, line string) []token.Span {
	if m.file == nil {
		spans, _ := m.appendSymbols(dst, line)
		return spans
	}
	respelt := token.Respell(line, m.isWord)
	tokens := m.rules.Line(dst, respelt.Text)
	respelt.Restore(tokens[len(dst):])
	return tokens
}

// isWord is all that the tokenizer asks of the model, to mend a word broken at a line end.
func (m *Model) isWord(word string) bool {
	counted, ok := m.source.(*hmm.Counted)
	return m.source.Knows(word) || ok && counted.Lists(word)
}

// proseSplitter scans the plain spelling of a text. Where to go on is an offset
// into that spelling, but the tokens point into the original.
func (m *Model) proseSplitter(text string) splitter {
	respelt := token.Respell(text, m.isWord)
	if !respelt.Changed() {
		return m.nextInProse
	}
	return func(dst []token.Span, _ string, from int) ([]token.Span, int, error) {
		tokens, next, err := m.nextInProse(dst, respelt.Text, from)
		respelt.Restore(tokens[len(dst):])
		return tokens, next, err
	}
}

func (m *Model) nextInProse(dst []token.Span, text string, from int) ([]token.Span, int, error) {
	dst = m.rules.Next(dst, text, from, maxSentence)
	if len(dst) > 0 {
		from = int(dst[len(dst)-1].End)
	}
	return dst, from, nil
}

// nextLine returns the line at from, and where the one after begins.
func nextLine(text string, from int) (line string, next int) {
	for end := from; end < len(text); end++ {
		if text[end] == '\r' && strings.HasPrefix(text[end+1:], "\n") {
			return text[from:end], end + 2
		}
		if text[end] == '\r' || text[end] == '\n' {
			return text[from:end], end + 1
		}
	}
	return text[from:], len(text)
}

func isGap(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' }

func sentencePerLine(split func(dst []token.Span, line string) []token.Span) splitter {
	return func(dst []token.Span, text string, from int) ([]token.Span, int, error) {
		for len(dst) == 0 && from < len(text) {
			line, next := nextLine(text, from)
			dst = split(dst, line)
			for i := range dst {
				dst[i].Start += int32(from)
				dst[i].End += int32(from)
			}
			from = next
		}
		return dst, from, nil
	}
}

// appendFields splits at white space, but a no-break space holds "40 000" together.
func appendFields(dst []token.Span, line string) []token.Span {
	start := -1
	for i, r := range line + " " {
		inField := start >= 0
		isNoBreak := r == '\u00a0' || r == '\u202f'
		switch {
		case inField && isGap(r) && !isNoBreak:
			dst = append(dst, token.Span{Start: int32(start), End: int32(i)})
			start = -1
		case !inField && !isGap(r):
			start = i
		}
		if len(dst) > maxSentence {
			break
		}
	}
	return dst
}

// lineError is a fault in a line of input, counted from 1.
type lineError struct {
	line  int
	cause string
}

func (e *lineError) Error() string { return fmt.Sprintf("line %d: %s", e.line, e.cause) }

func countLines(text string) int {
	return strings.Count(text, "\n") + strings.Count(text, "\r") - strings.Count(text, "\r\n")
}
