package corpus

import "strings"

// builder carves sentences from a few shared arrays, not three small ones each.
type builder struct {
	sentences []Sentence
	open      Sentence // the sentence being read; its slices' spare capacity serves later ones
	chunk     int      // length of the newest arrays
}

func (b *builder) push(line int, word, tag string) {
	if len(b.open.Words) == cap(b.open.Words) {
		b.grow()
	}
	b.open.Words = append(b.open.Words, word)
	b.open.Tags = append(b.open.Tags, tag)
	b.open.Lines = append(b.open.Lines, int32(line))
}

// grow moves the open sentence to new arrays. They double in length up to a bound, and always have room for it.
func (b *builder) grow() {
	const shortest, longest = 64, 1 << 16
	doubled := min(2*b.chunk, longest)
	b.chunk = max(doubled, 2*len(b.open.Words), shortest)
	b.open.Words = append(make([]string, 0, b.chunk), b.open.Words...)
	b.open.Tags = append(make([]string, 0, b.chunk), b.open.Tags...)
	b.open.Lines = append(make([]int32, 0, b.chunk), b.open.Lines...)
}

func (b *builder) endSentence() { b.cut(len(b.open.Words)) }

func (b *builder) startParagraph() {
	b.endSentence()
	b.open.NewParagraph = true
}

// cut makes a sentence of the first n open words. Its slices are capped, so that
// appending to them cannot overwrite the next sentence.
func (b *builder) cut(n int) {
	if n == 0 {
		return
	}
	s := b.open
	b.open = Sentence{Words: s.Words[n:], Tags: s.Tags[n:], Lines: s.Lines[n:]}
	s.Words = s.Words[:n:n]
	s.Tags = s.Tags[:n:n]
	s.Lines = s.Lines[:n:n]
	b.sentences = append(b.sentences, s)
}

// cutAtStops divides the open words after each final stop and what closes with it.
func (b *builder) cutAtStops() {
	stopped, inQuote := false, false
	for i := 0; i < len(b.open.Words); i++ {
		word := b.open.Words[i]
		closes := word == `"` && inQuote || listed(") ] ” ’ '' » -RRB-", word)
		if stopped && !closes && !isStop(word) {
			b.cut(i)
			i = 0 // the word is now the first that is open
			stopped = false
		}
		stopped = stopped || isStop(word)
		if word == `"` {
			inQuote = !inQuote
		}
	}
	b.endSentence()
}

func isStop(word string) bool {
	return strings.Trim(word, ".!?。！？।") == "" && !strings.HasPrefix(word, "..")
}
