package charset

import (
	"bytes"
	"io"
	"unicode/utf8"
)

// NewReader decodes a stream in constant memory. Valid UTF-8 passes through byte for
// byte, a leading byte-order mark included, so offsets stay true; any other byte is
// read as Windows-1252. UTF-16 loses its leading mark. Binary data is a read error.
// note, which may be nil, is called once if an encoding is guessed.
func NewReader(r io.Reader, note func(string)) io.Reader {
	return &reader{source: r, note: note, raw: make([]byte, 0, 32<<10)}
}

type reader struct {
	source   io.Reader
	note     func(string)
	encoding string // "" until the head has been seen
	raw      []byte // read but not decoded
	decoded  bytes.Buffer
	err      error
}

func (r *reader) Read(p []byte) (int, error) {
	for r.decoded.Len() == 0 && len(p) > 0 {
		if r.err != nil {
			return 0, r.err
		}
		n, err := r.source.Read(r.raw[len(r.raw):cap(r.raw)])
		r.raw = r.raw[:len(r.raw)+n]
		r.err = err
		if r.encoding == "" && r.hasHead() {
			r.sniff()
		}
		if r.encoding != "" {
			r.decode()
		}
	}
	return r.decoded.Read(p)
}

// hasHead settles for one line, so that someone typing gets an answer at once.
func (r *reader) hasHead() bool {
	return r.err != nil || len(r.raw) >= headSize || len(r.raw) > 1 && bytes.IndexByte(r.raw[1:], '\n') >= 0
}

func (r *reader) sniff() {
	head := r.raw[:min(len(r.raw), headSize)]
	marked := markedEncoding(head)
	encoding := marked
	if marked == "" {
		encoding = unmarkedUTF16(head)
	}
	if err := refuseBinary(head, encoding); err != nil {
		r.err = err
		return
	}
	switch {
	case encoding == "" || encoding == utf8Name:
		encoding = utf8Name
	case marked == "":
		r.guess("there is no byte-order mark; guessed " + encoding)
	default:
		r.discard(2)
	}
	r.encoding = encoding
}

func (r *reader) decode() {
	if r.encoding == utf8Name && utf8.Valid(r.raw) {
		r.decoded.Write(r.raw)
		r.discard(len(r.raw))
		return
	}
	next := decoderFor(r.encoding)
	done := 0
	for done < len(r.raw) {
		c, size, ok := next(r.raw[done:])
		if !ok && r.err == nil && len(r.raw)-done < maxCharSize && r.mayBeIncomplete(r.raw[done:]) {
			break
		}
		if !ok && r.encoding == utf8Name {
			r.guess("the text is not valid UTF-8; guessed " + windows1252)
		}
		r.decoded.WriteRune(c)
		done += size
	}
	r.discard(done)
}

func (r *reader) mayBeIncomplete(tail []byte) bool {
	return r.encoding != utf8Name || !utf8.FullRune(tail)
}

func (r *reader) discard(n int) {
	kept := copy(r.raw, r.raw[n:])
	r.raw = r.raw[:kept]
}

func (r *reader) guess(message string) {
	if r.note != nil {
		r.note(message)
		r.note = nil
	}
}
