package core

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// writer formats the sentences of one stretch of input.
type writer struct {
	out       []byte
	text      string
	offset    int  // of text in the whole input
	prose     bool // the text between tokens is the sentence's own spacing
	clitics   bool // words that touch may be one token, as don't is
	upos      bool
	spellings map[string]string // of the tags that hold a space
	idPlaces  []int             // where in out each sentence's sent_id goes
	copied    int               // how much of text inPlace has passed on
}

// format returns the method that writes a sentence in the named output format.
func format(input, output string) (func(*writer, Sentence), error) {
	switch {
	case output == "slash" || output == "":
		return (*writer).slash, nil
	case output == "pos":
		return (*writer).pos, nil
	case output == "json":
		return (*writer).json, nil
	case output == "conllu" && input == "conllu":
		return (*writer).inPlace, nil
	case output == "conllu":
		return (*writer).conllu, nil
	}
	return nil, fmt.Errorf("output must be slash, pos, conllu or json, not %q", output)
}

// put has dozens of callers, and a copy in each would add 5 KB to the page.
//
//go:noinline
func (w *writer) put(parts ...string) {
	for _, part := range parts {
		w.out = append(w.out, part...)
	}
}

// spellingsWithoutSpaces spells the tags that hold a space, for the formats that allow none.
// Each space becomes an underscore, or as many as it takes to differ from the other tags.
func spellingsWithoutSpaces(tags []string) map[string]string {
	spellings, taken := map[string]string{}, slices.Clone(tags)
	for _, tag := range tags {
		if !strings.ContainsFunc(tag, unicode.IsSpace) {
			continue
		}
		spelt := strings.Join(strings.Fields(tag), "_")
		for slices.Contains(taken, spelt) {
			at := max(0, strings.IndexByte(spelt, '_'))
			spelt = spelt[:at] + "_" + spelt[at:]
		}
		spellings[tag] = spelt
		taken = append(taken, spelt)
	}
	return spellings
}

func (w *writer) unspaced(tag string) string {
	if spelt, ok := w.spellings[tag]; ok {
		return spelt
	}
	return tag
}

func (w *writer) slash(s Sentence) {
	for _, t := range s.Tokens {
		w.put(t.Text, "/", w.unspaced(t.Tag), " ")
	}
	w.out[len(w.out)-1] = '\n'
}

func probability(p float64) string { return strconv.FormatFloat(p, 'f', 4, 64) }

func (w *writer) pos(s Sentence) {
	for _, t := range s.Tokens {
		w.put(t.Text, "\t", t.Tag)
		if t.Confidence > 0 {
			w.put("\t", probability(t.Confidence))
		}
		for _, other := range t.RunnersUp {
			w.put("\t", other.Tag, " ", probability(other.Confidence))
		}
		w.put("\n")
	}
	w.put("\n")
}

// json is written by hand because encoding/json would add a tenth to the page's download.
func (w *writer) json(s Sentence) {
	w.span("{", s.Start, s.End)
	separator := `,"tokens":[`
	for _, t := range s.Tokens {
		w.put(separator)
		w.quoted(`{"text":`, t.Text)
		w.quoted(`,"tag":`, t.Tag)
		w.span(",", t.Start, t.End)
		w.confidence(t)
		w.put("}")
		separator = ","
	}
	w.put("]")
	if s.NoPath != nil {
		w.put(`,"noPath":{"word":`, strconv.Itoa(s.NoPath.Word))
		w.quoted(`,"text":`, s.NoPath.Text)
		w.put("}")
	}
	separator = `,"notes":[`
	for _, note := range s.Notes {
		w.quoted(separator, note)
		separator = ","
	}
	if len(s.Notes) > 0 {
		w.put("]")
	}
	w.put("}\n")
}

func (w *writer) confidence(t Token) {
	exact := func(p float64) string { return strconv.FormatFloat(p, 'g', -1, 64) }
	if t.Confidence > 0 {
		w.put(`,"confidence":`, exact(t.Confidence))
	}
	separator := `,"runnersUp":[`
	for _, other := range t.RunnersUp {
		w.quoted(separator+`{"tag":`, other.Tag)
		w.put(`,"confidence":`, exact(other.Confidence), "}")
		separator = ","
	}
	if len(t.RunnersUp) > 0 {
		w.put("]")
	}
	if t.Unknown {
		w.put(`,"unknown":true`)
	}
}

func (w *writer) span(before string, start, end int) {
	w.put(before, `"start":`)
	w.out = append(strconv.AppendInt(w.out, int64(w.offset+start), 10), `,"end":`...)
	w.out = strconv.AppendInt(w.out, int64(w.offset+end), 10)
}

func (w *writer) quoted(before, text string) {
	const hex = "0123456789abcdef"
	w.put(before, `"`)
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			w.out = append(w.out, '\\', byte(r))
		case r < ' ':
			w.out = append(w.out, '\\', 'u', '0', '0', hex[r>>4], hex[r&15])
		default:
			w.out = utf8.AppendRune(w.out, r)
		}
	}
	w.put(`"`)
}
