package modelfile

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/vmihailenco/msgpack/v5"
	"github.com/vmihailenco/msgpack/v5/msgpcode"
)

// reader decodes values until its first error. msgpack would allocate whatever
// length an array claims, so each is checked against the bytes that are left.
//
// Nearly every value is a small number, of a byte or two.
// Reading those in place makes loading three times as fast in WebAssembly.
type reader struct {
	rest    []byte
	stream  bytes.Reader
	decoder *msgpack.Decoder
	err     error
}

func newReader(data []byte) *reader {
	r := &reader{rest: data}
	r.decoder = msgpack.NewDecoder(&r.stream)
	return r
}

func (r *reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

// decode has msgpack read one number.
// It would take nil for 0, or for an empty list.
func (r *reader) decode(read func(*msgpack.Decoder) (int, error)) int {
	if len(r.rest) > 0 && r.rest[0] == msgpcode.Nil {
		r.fail(errors.New("it has nil where a value should be"))
	}
	r.stream.Reset(r.rest)
	n, err := read(r.decoder)
	r.rest = r.rest[len(r.rest)-r.stream.Len():]
	r.fail(err)
	return n
}

func (r *reader) length(read func(*msgpack.Decoder) (int, error)) int {
	n := r.decode(read)
	if n > len(r.rest) {
		r.fail(fmt.Errorf("it claims %d entries in %d bytes", n, len(r.rest)))
	}
	if r.err != nil {
		return 0
	}
	return max(n, 0)
}

func (r *reader) key(want string) {
	if got := string(r.text()); got != want {
		r.fail(fmt.Errorf("it has %.40q where %q should be", got, want))
	}
}

func (r *reader) field(f field) {
	r.key(f.name)
	switch value := f.value.(type) {
	case *string:
		*value = string(r.text())
	case *[]string:
		*value = r.texts()
	case *joinedStrings: // version 1 has a list
		*value = join(r.texts())
	case *[]int32:
		*value = r.integers()
	}
}

func (r *reader) text() []byte {
	length := r.length((*msgpack.Decoder).DecodeBytesLen)
	text := r.rest[:length]
	r.rest = r.rest[length:]
	return text
}

func (r *reader) texts() []string {
	texts := make([]string, r.length((*msgpack.Decoder).DecodeArrayLen))
	for i := 0; i < len(texts) && r.err == nil; i++ {
		texts[i] = string(r.text())
	}
	return texts
}

func (r *reader) integers() []int32 {
	values := make([]int32, r.length((*msgpack.Decoder).DecodeArrayLen))
	for i := 0; i < len(values) && r.err == nil; {
		if b := r.rest; i+4 <= len(values) && len(b) >= 4 && b[0]|b[1]|b[2]|b[3] <= msgpcode.PosFixedNumHigh {
			v := (*[4]int32)(values[i:])
			v[0] = int32(b[0])
			v[1] = int32(b[1])
			v[2] = int32(b[2])
			v[3] = int32(b[3])
			i += 4
			r.rest = b[4:]
		} else {
			values[i] = r.integer()
			i++
		}
	}
	return values
}

func (r *reader) integer() int32 {
	if b := r.rest; len(b) > 0 && (b[0] <= msgpcode.PosFixedNumHigh || b[0] >= msgpcode.NegFixedNumLow) {
		r.rest = b[1:]
		return int32(int8(b[0]))
	}
	if b := r.rest; len(b) > 1 && b[0] == msgpcode.Uint8 {
		r.rest = b[2:]
		return int32(b[1])
	}
	if b := r.rest; len(b) > 2 && b[0] == msgpcode.Uint16 {
		r.rest = b[3:]
		return int32(binary.BigEndian.Uint16(b[1:]))
	}
	unsigned := len(r.rest) > 0 && r.rest[0] == msgpcode.Uint64
	n := r.decode((*msgpack.Decoder).DecodeInt)
	if n != int(int32(n)) || unsigned && n < 0 {
		r.fail(errors.New("it has an integer of more than 32 bits"))
	}
	return int32(n)
}
