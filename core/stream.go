package core

import (
	"errors"
	"io"
	"runtime"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/spelling"
)

const (
	// chunkBytes is how much input is read at a time and handed to one core.
	chunkBytes = 128 << 10
	// maxPending bounds input in which no sentence ends.
	maxPending = 32 << 20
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

// chunk is whole sentences of input, and later their output.
type chunk struct {
	text          string
	offset, lines int // of input before it

	done     chan struct{}
	out      []byte
	idPlaces []int
	noPaths  []NoPath
	notes    []string
	err      error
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
	queue, stop := make(chan *chunk, runtime.GOMAXPROCS(0)-1), make(chan struct{})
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
		c.out = withSentenceIDs(c.out, c.idPlaces, options.IDPrefix, sentences)
		sentences += len(c.idPlaces)
		if _, err := out.Write(c.out); err != nil {
			return err
		}
		for _, note := range c.notes {
			options.OnNote(note)
		}
		for _, noPath := range c.noPaths {
			options.OnNoPath(noPath)
		}
		if c.err != nil {
			return c.err
		}
	}
	return readErr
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

func (t *Tagger) tagChunk(c *chunk, options StreamOptions, spellings map[string]string, write func(*writer, Sentence)) {
	defer close(c.done)
	input := t.model.inputKind(options.Input)
	out := writer{
		out: make([]byte, 0, 2*len(c.text)), text: c.text, offset: c.offset,
		prose: input == "text" || input == "lines", upos: t.model.column() == "upos",
		clitics: t.model.symbols() == nil, spellings: spellings,
	}
	var s Sentence
	c.err = t.eachSentence(c.text, options.TagOptions, func(w *worker) {
		s = w.sentence(s.Tokens, options.Confidence)
		s.Notes = w.notes(c.text, options.Input)
		if options.OnNote != nil {
			c.notes = append(c.notes, s.Notes...)
		}
		if input == "text" && options.Output != "json" {
			closeUpBrokenWords(s, c.text)
		}
		if out.prose && t.model.rules != nil && (options.Output == "" || options.Output == "slash") {
			holdNumbersTogether(s)
		}
		write(&out, s)
		if s.NoPath != nil && options.OnNoPath != nil {
			c.noPaths = append(c.noPaths, *s.NoPath)
		}
	})
	if fault, ok := c.err.(*lineError); ok { //nolint:errorlint // never wrapped, and errors.As is heavy in wasm
		fault.line += c.lines
	}
	if c.err == nil && input == "conllu" && options.Output == "conllu" {
		out.finishInPlace()
	}
	c.out, c.idPlaces = out.out, out.idPlaces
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

// cutter returns a function that says how much of the input so far is whole sentences.
func (m *Model) cutter(options TagOptions) func(pending string) int {
	switch input := m.inputKind(options.Input); {
	case len(options.Pins) > 0:
		return func(string) int { return 0 }
	case input == "text":
		return func(pending string) int { return m.rules.CutRespelt(pending, m.isWord) }
	case input == "lines" || input == "tokens":
		return func(pending string) int { return strings.LastIndexAny(pending, "\r\n") + 1 }
	}
	return func(pending string) (cut int) {
		for from := 0; ; {
			line, next := nextLine(pending, from)
			if next == len(pending) && !strings.HasSuffix(pending[from:], "\n") {
				return cut // the last line, or its CRLF, may be incomplete
			}
			if from = next; strings.TrimFunc(line, isGap) == "" {
				cut = next
			}
		}
	}
}

func readChunks(in io.Reader, cut func(string) int, send func(*chunk) bool) error {
	var pending []byte
	buffer, offset, lines, nextTry := make([]byte, chunkBytes), 0, 0, 0
	for {
		n, err := in.Read(buffer)
		pending = append(pending, buffer[:n]...)
		ended := err == io.EOF
		if err != nil && !ended {
			return err
		}
		if !ended && len(pending) < nextTry {
			continue
		}
		text := string(pending)
		if !ended {
			text = text[:cut(text)]
		}
		if text != "" || ended && offset == 0 {
			if !send(&chunk{text: text, offset: offset, lines: lines, done: make(chan struct{})}) {
				return nil
			}
			offset, lines = offset+len(text), lines+countLines(text)
			pending = pending[:copy(pending, pending[len(text):])]
		}
		if ended {
			return nil
		}
		if len(pending) > maxPending {
			return errors.New("no sentence ends within the limit of 32 MiB (with pins, that is the limit for the whole text)")
		}
		// Doubling keeps the search for the end of a huge sentence linear.
		if nextTry = 0; len(pending) > chunkBytes {
			nextTry = min(2*len(pending), maxPending+1)
		}
	}
}
