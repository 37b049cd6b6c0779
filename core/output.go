package core

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// writer formats the sentences of one stretch of input.
type writer struct {
	out       []byte
	text      string
	offset    int               // of text in the whole input
	prose     bool              // the text between tokens is the sentence's own spacing
	clitics   bool              // words that touch may be one token, as don't is
	upos      bool              // the tags belong in CoNLL-U's UPOS column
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
	spellings := map[string]string{}
	taken := slices.Clone(tags)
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
	w.out[len(w.out)-1] = '\n' // in place of the last space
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
