package main

import (
	"bufio"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/tagtrellis/tagtrellis/core"
	"github.com/tagtrellis/tagtrellis/core/internal/charset"
)

type tagCommand struct {
	taggerFlags
	Input      string `enum:"text,lines,tokens,words,conllu" default:"text" help:"text (prose), lines (a sentence a line), tokens (the same, split by spaces), words (a token a line) or conllu."`
	Output     string `enum:"slash,pos,conllu,json" default:"slash" help:"slash (word/TAG), pos (word TAB tag), conllu, or json (a sentence a line)."`
	Confidence bool   `help:"Add each token's confidence and runners-up, with pos or json output."`
	pinFlags
	Files []string `arg:"" optional:"" name:"file" help:"Text to tag, gzipped or not. With none, or -, standard input."`
}

func (c *tagCommand) Run() error {
	_, tagger, err := c.open()
	if err != nil {
		return err
	}
	if len(c.Files) == 0 {
		c.Files = []string{"-"}
	}
	for i, path := range c.Files {
		idPrefix := ""
		if len(c.Files) > 1 {
			idPrefix = fmt.Sprintf("%d-", i+1)
		}
		if err := c.tagFile(tagger, path, idPrefix); err != nil {
			return err
		}
	}
	return nil
}

func (c *tagCommand) tagFile(tagger *core.Tagger, path, idPrefix string) (err error) {
	file, name := os.Stdin, "standard input"
	if path != "-" {
		if file, err = os.Open(path); err != nil {
			return err
		}
		defer file.Close()
		name = path
	}
	bar := newProgress("tagging")
	defer bar.finish()
	var in io.Reader = file
	if info, err := file.Stat(); err == nil && info.Size() > 0 && !isTerminal(os.Stdout) {
		in = &meter{Reader: file, size: info.Size(), bar: bar}
	}
	if in, err = gunzipped(in); err == nil {
		err = tagger.Stream(os.Stdout, charset.NewReader(in, func(text string) { note("%s: %s", name, text) }), core.StreamOptions{
			TagOptions: core.TagOptions{Input: c.Input, Confidence: c.Confidence, Pins: c.pins()},
			Output:     c.Output,
			IDPrefix:   idPrefix,
			OnNoPath:   func(dead core.NoPath) { note("%s: %s", name, describeNoPath(dead)) },
			OnNote:     firstNotes(name, "there are more notes: --output json has those of every line"),
		})
	}
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// firstNotes prints each note once and only the first few, since every line of a long file may have one.
func firstNotes(name, whenMore string) func(string) {
	const most = 10
	var said []string
	return func(text string) {
		if len(said) > most || slices.Contains(said, text) {
			return
		}
		said = append(said, text)
		if len(said) > most {
			text = whenMore
		}
		note("%s: %s", name, text)
	}
}

func describeNoPath(dead core.NoPath) string {
	return fmt.Sprintf("no path has a probability above 0: the last one died at %q (word %d of its sentence)", dead.Text, dead.Word)
}

func gunzipped(in io.Reader) (io.Reader, error) {
	buffered := bufio.NewReader(in)
	if magic, _ := buffered.Peek(2); string(magic) == "\x1f\x8b" {
		return gzip.NewReader(buffered)
	}
	return buffered, nil
}

// meter moves a progress bar as a file is read.
type meter struct {
	io.Reader
	read, size int64
	bar        *progress
}

func (m *meter) Read(p []byte) (int, error) {
	n, err := m.Reader.Read(p)
	m.read += int64(n)
	m.bar.set(float64(m.read) / float64(m.size))
	return n, err
}
