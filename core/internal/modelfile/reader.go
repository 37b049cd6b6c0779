package modelfile

import (
	"bytes"
	"fmt"

	"github.com/vmihailenco/msgpack/v5"
)

// reader decodes values until its first error. msgpack would allocate whatever
// length an array claims, so each is checked against the bytes that are left.
type reader struct {
	rest    *bytes.Reader
	decoder *msgpack.Decoder
	err     error
}

func newReader(data []byte) *reader {
	rest := bytes.NewReader(data)
	return &reader{rest: rest, decoder: msgpack.NewDecoder(rest)}
}

func (r *reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *reader) key(want string) {
	if got := r.text(); got != want {
		r.fail(fmt.Errorf("it has %.40q where %q should be", got, want))
	}
}

func (r *reader) field(f field) {
	r.key(f.name)
	switch value := f.value.(type) {
	case *string:
		*value = r.text()
	case *[]string:
		*value = make([]string, r.length(r.decoder.DecodeArrayLen))
		for i := range *value {
			(*value)[i] = r.text()
		}
	case *[]int32:
		*value = make([]int32, r.length(r.decoder.DecodeArrayLen))
		for i := range *value {
			(*value)[i] = r.integer()
		}
	}
}

func (r *reader) length(decode func() (int, error)) int {
	if r.err != nil {
		return 0
	}
	n, err := decode()
	if r.fail(err); n > r.rest.Len() {
		r.fail(fmt.Errorf("it claims %d entries in %d bytes", n, r.rest.Len()))
	}
	if r.err != nil {
		return 0
	}
	return max(n, 0)
}

func (r *reader) text() string {
	text := make([]byte, r.length(r.decoder.DecodeBytesLen))
	_, _ = r.rest.Read(text) // length has checked that the bytes are there
	return string(text)
}

func (r *reader) integer() int32 {
	// Nearly every number is under 128, which msgpack writes as itself.
	if b, err := r.rest.ReadByte(); err == nil {
		if b < 0x80 {
			return int32(b)
		}
		_ = r.rest.UnreadByte()
	}
	n, err := r.decoder.DecodeInt32()
	r.fail(err)
	return n
}
