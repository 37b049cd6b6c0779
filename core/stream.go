package core

import (
	"errors"
	"io"
	"runtime"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/spelling"
)

// StreamOptions are [TagOptions] with an output format.
type StreamOptions struct {
	TagOptions
	// Output is "slash" (the default), "pos", "conllu" or "json".
	Output string `json:"output"`
	// IDPrefix goes before the number in each sent_id of CoNLL-U, to keep those of several texts apart.
	IDPrefix string `json:"idPrefix,omitempty"`
	// OnNoPath, if set, hears of each sentence that has no path, in input order.
	OnNoPath func(NoPath) `json:"-"`
	// OnNote, if set, hears of tags that are respelt, then each sentence's [Sentence.Notes] in input order.
	OnNote func(string) `json:"-"`
}

// Stream tags UTF-8 text of any length in constant memory and on every core,
// and writes the sentences in input order. With pins it holds the whole text.
func (t *Tagger) Stream(out io.Writer, in io.Reader, options StreamOptions) error {
	write, err := format(options.Input, options.Output)
	if err != nil {
		return err
	}
	if options.Confidence && options.Output != "json" && options.Output != "pos" {
		return errors.New("confidence needs the output to be json or pos")
	}
	spellings := t.tagSpellings(options)
	// With the chunk being waited for, this keeps one in work on each core.
	queue := make(chan *chunk, runtime.GOMAXPROCS(0)-1)
	stop := make(chan struct{})
	defer close(stop)
	var readErr error
	go func() {
		defer close(queue)
		readErr = readChunks(in, t.model.cutter(options.TagOptions), func(c *chunk) bool {
			select {
			case queue <- c:
				go t.tagChunk(c, options, spellings, write)
				return true
			case <-stop:
				return false
			}
		})
	}()
	sentences := 0
	for c := range queue {
		<-c.done
		if err := c.deliver(out, options, sentences); err != nil {
			return err
		}
		sentences += len(c.idPlaces)
	}
	return readErr
}

// deliver writes a tagged chunk, then passes on its notes and its error.
func (c *chunk) deliver(out io.Writer, options StreamOptions, sentencesBefore int) error {
	numbered := withSentenceIDs(c.out, c.idPlaces, options.IDPrefix, sentencesBefore)
	if _, err := out.Write(numbered); err != nil {
		return err
	}
	for _, note := range c.notes {
		options.OnNote(note)
	}
	for _, noPath := range c.noPaths {
		options.OnNoPath(noPath)
	}
	return c.err
}

// tagSpellings returns the tags that the output cannot hold as they are, and notes each.
func (t *Tagger) tagSpellings(options StreamOptions) map[string]string {
	if options.Output == "pos" || options.Output == "json" {
		return nil
	}
	spellings := spellingsWithoutSpaces(t.tags)
	for _, tag := range t.tags {
		if spellings[tag] != "" && options.OnNote != nil {
			options.OnNote("the tag “" + tag + "” is written " + spellings[tag] + ", since this output allows no space in a tag")
		}
	}
	return spellings
}

func (t *Tagger) tagChunk(piece *chunk, options StreamOptions, spellings map[string]string, write func(*writer, Sentence)) {
	defer close(piece.done)
	input := t.model.inputKind(options.Input)
	out := writer{
		out:       make([]byte, 0, 2*len(piece.text)),
		text:      piece.text,
		offset:    piece.offset,
		prose:     input == "text" || input == "lines",
		upos:      t.model.column() == "upos",
		clitics:   t.model.symbols() == nil,
		spellings: spellings,
	}
	var sentence Sentence
	piece.err = t.eachSentence(piece.text, options.TagOptions, func(w *worker) {
		sentence = w.sentence(sentence.Tokens, options.Confidence)
		sentence.Notes = w.notes(piece.text, options.Input)
		if options.OnNote != nil {
			piece.notes = append(piece.notes, sentence.Notes...)
		}
		if input == "text" && options.Output != "json" {
			closeUpBrokenWords(sentence, piece.text)
		}
		if out.prose && t.model.rules != nil && (options.Output == "" || options.Output == "slash") {
			holdNumbersTogether(sentence)
		}
		write(&out, sentence)
		if sentence.NoPath != nil && options.OnNoPath != nil {
			piece.noPaths = append(piece.noPaths, *sentence.NoPath)
		}
	})
	if fault, ok := piece.err.(*lineError); ok { //nolint:errorlint // never wrapped, and errors.As is heavy in wasm
		fault.line += piece.lines
	}
	if piece.err == nil && input == "conllu" && options.Output == "conllu" {
		out.finishInPlace()
	}
	piece.out = out.out
	piece.idPlaces = out.idPlaces
}

// holdNumbersTogether gives "10 000" a no-break space, for the format in which a space parts tokens.
func holdNumbersTogether(s Sentence) {
	for i := range s.Tokens {
		s.Tokens[i].Text = strings.ReplaceAll(s.Tokens[i].Text, " ", "\u00A0")
	}
}

// closeUpBrokenWords puts each token on one line, for the formats that give a line break a meaning.
func closeUpBrokenWords(s Sentence, text string) {
	if !spelling.HasLineBreak(text[s.Start:s.End]) {
		return
	}
	for i := range s.Tokens {
		s.Tokens[i].Text = spelling.OneLine(s.Tokens[i].Text)
	}
}
