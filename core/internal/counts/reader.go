package counts

import (
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/spelling"
)

// FirstWord returns the first of the words that a token stands for, which is most often the token itself.
func (c *Counts) FirstWord(token string) string {
	if len(c.FirstWords) == 0 {
		return token
	}
	form := c.Respelt(token)
	first, found := c.FirstWords[form]
	if !found && !c.has(form) {
		first, found = c.FirstWords[strings.ToLower(form)]
	}
	if !found {
		return token
	}
	return first
}

// Respelt returns a word folded if the corpus has it so, and else in its plain spelling.
func (c *Counts) Respelt(word string) string {
	folded := Fold(word)
	plain := spelling.Plain(word)
	if plain == word || c.has(folded) {
		return folded
	}
	plain = Fold(plain)
	hyphenated := Fold(spelling.Plain(spelling.OneLine(word)))
	if !c.has(plain) && c.has(hyphenated) { // the line broke at the word's own hyphen
		return hyphenated
	}
	return plain
}

func (c *Counts) has(folded string) bool { return c.Words.Find(folded) >= 0 }

// smallVocabulary is a size under which a corpus has too few runs of marks to learn their tags from.
const smallVocabulary = 1000

// Reader chooses the spelling under which a word is looked up. It is for one goroutine.
type Reader struct {
	counts   *Counts
	standIns map[kind]string // those chosen so far
}

// NewReader returns a reader.
func (c *Counts) NewReader() *Reader {
	return &Reader{counts: c, standIns: map[kind]string{}}
}

// ReadAs returns the word as [Counts.Respelt] does, but for a mark, emoji or
// fraction that the corpus lacks, it returns one of the same kind that it has.
func (r *Reader) ReadAs(word string) string {
	respelt := r.counts.Respelt(word)
	wanted := kindOf(respelt)
	if wanted == ordinary || r.counts.has(respelt) {
		return respelt
	}
	// A large corpus teaches the guesser more about ----- or 3/8 than a stand-in could say.
	asciiRun := len(respelt) > 1 && isASCII(respelt)
	if asciiRun && len(r.counts.Words.Strings) >= smallVocabulary {
		return respelt
	}
	standIn, chosen := r.standIns[wanted]
	if !chosen {
		standIn = r.counts.standIn(wanted)
		r.standIns[wanted] = standIn
	}
	if standIn == "" {
		return respelt
	}
	return standIn
}
