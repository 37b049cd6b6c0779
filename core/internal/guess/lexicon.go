package guess

import (
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/dictionary"
)

// Lexicon is all that is known of words: what was counted, and what is listed.
type Lexicon struct {
	*counts.Counts
	Dictionary *dictionary.Dictionary
}

// Word is a word in its place, with what is known of it.
type Word struct {
	Text  string // folded
	Place Place
	// Tags and Counts are what the word itself was seen with, if anything.
	Tags, Counts []int32
	Entry        dictionary.Entry

	lowerCase *Word // nil until it is asked for
}

// LowerCase looks up a word's lower case, once. For a word with no capital it is the word itself.
func (l *Lexicon) LowerCase(w *Word) *Word {
	if w.lowerCase != nil {
		return w.lowerCase
	}
	w.lowerCase = w
	text := strings.ToLower(w.Text)
	if text != w.Text {
		w.lowerCase = &Word{Text: text}
		l.Complete(w.lowerCase)
	}
	return w.lowerCase
}

// Complete adds what is known of a word to its text and place.
func (l *Lexicon) Complete(w *Word) {
	w.Tags, w.Counts = l.Emissions.Row(l.Words.Find(w.Text))
	w.Entry = l.Dictionary.LookUp(w.Text)
}

// Sightings is how often the word was seen.
func (w *Word) Sightings() (total int) {
	for _, count := range w.Counts {
		total += int(count)
	}
	return total
}
