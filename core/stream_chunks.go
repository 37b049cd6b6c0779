package core

import (
	"errors"
	"io"
	"strings"
)

const (
	// chunkBytes is how much input is read at a time and handed to one core.
	chunkBytes = 128 << 10
	// maxPending bounds input in which no sentence ends.
	maxPending = 32 << 20
)

// chunk is whole sentences of input, and later their output.
type chunk struct {
	text   string
	offset int // the bytes of input before it
	lines  int // the lines of input before it

	done     chan struct{}
	out      []byte
	idPlaces []int
	noPaths  []NoPath
	notes    []string
	err      error
}

// cutter returns a function that says how much of the input so far is whole sentences.
func (m *Model) cutter(options TagOptions) func(pending string) int {
	if len(options.Pins) > 0 {
		return func(string) int { return 0 } // pins count the words of the whole text
	}
	switch m.inputKind(options.Input) {
	case "text":
		return func(pending string) int { return m.rules.CutRespelt(pending, m.isWord) }
	case "lines", "tokens":
		return func(pending string) int { return strings.LastIndexAny(pending, "\r\n") + 1 }
	}
	return afterLastBlankLine
}

func afterLastBlankLine(pending string) (cut int) {
	from := 0
	for {
		line, next := nextLine(pending, from)
		if next == len(pending) && !strings.HasSuffix(pending[from:], "\n") {
			return cut // the last line, or its CRLF, may be incomplete
		}
		if strings.TrimFunc(line, isGap) == "" {
			cut = next
		}
		from = next
	}
}

// readChunks sends the input on in whole sentences, until it ends or send returns false.
func readChunks(in io.Reader, cut func(string) int, send func(*chunk) bool) error {
	var pending []byte
	var offset, lines int // of what has been sent
	nextTry := 0          // how much must be pending before the next search for a cut
	buffer := make([]byte, chunkBytes)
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
			next := &chunk{text: text, offset: offset, lines: lines, done: make(chan struct{})}
			if !send(next) {
				return nil
			}
			offset += len(text)
			lines += countLines(text)
			kept := copy(pending, pending[len(text):])
			pending = pending[:kept]
		}
		if ended {
			return nil
		}
		if len(pending) > maxPending {
			return errors.New("no sentence ends within the limit of 32 MiB (with pins, that is the limit for the whole text)")
		}
		// Doubling keeps the search for the end of a huge sentence linear.
		nextTry = 0
		if len(pending) > chunkBytes {
			nextTry = min(2*len(pending), maxPending+1)
		}
	}
}
