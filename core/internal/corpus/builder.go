package corpus

import "strings"

// builder carves sentences from a few shared arrays, not three small ones each.
type builder struct {
	sentences []Sentence
	open      Sentence // the sentence being read; its slices' spare capacity serves later ones
	chunk     int      // length of the newest arrays
}

func (b *builder) push(line int, word, tag string) {
	s := &b.open
	if len(s.Words) == cap(s.Words) {
		b.chunk = max(min(2*b.chunk, 1<<16), 2*len(s.Words), 64)
		s.Words = append(make([]string, 0, b.chunk), s.Words...)
		s.Tags = append(make([]string, 0, b.chunk), s.Tags...)
		s.Lines = append(make([]int32, 0, b.chunk), s.Lines...)
	}
	s.Words, s.Tags, s.Lines = append(s.Words, word), append(s.Tags, tag), append(s.Lines, int32(line))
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
	s.Words, s.Tags, s.Lines = s.Words[:n:n], s.Tags[:n:n], s.Lines[:n:n]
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
			i, stopped = 0, false
		}
		stopped = stopped || isStop(word)
		inQuote = inQuote != (word == `"`)
	}
	b.endSentence()
}

func isStop(word string) bool {
	return strings.Trim(word, ".!?。！？।") == "" && !strings.HasPrefix(word, "..")
}
