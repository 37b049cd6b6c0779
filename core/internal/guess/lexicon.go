package guess

import (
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
}

// Look looks up a folded word.
func (l *Lexicon) Look(text string, place Place) *Word {
	w := &Word{Text: text, Place: place}
	l.Complete(w)
	return w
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
