package corpus

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/tagtrellis/tagtrellis/core/internal/charset"
)

var errTooBig = errors.New("over the size limit")

// open unpacks and decodes every file.
func open(files []File, o Options) ([]*reader, error) {
	room := o.MaxBytes
	if room == 0 {
		room = math.MaxInt64
	}
	readers := make([]*reader, len(files))
	for i, f := range files {
		data, err := unpack(f.Data, room)
		if errors.Is(err, errTooBig) {
			return nil, fmt.Errorf("%s: the corpus is over the limit of %s unpacked; use a smaller one", f.Name, byteCount(o.MaxBytes))
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", f.Name, err)
		}
		room -= int64(len(data))

		r := &reader{Report: Report{File: f.Name, Notes: []string{}}, options: o}
		text, encoding, guessed, err := charset.Decode(data, o.Encoding)
		if fault, ok := errors.AsType[*charset.Error](err); ok {
			return nil, r.errorf(fault.Line, "%s", fault.Cause)
		}
		if err != nil {
			return nil, r.errorf(1, "%v", err)
		}
		if guessed {
			r.notef("guessed the encoding %s; if letters look wrong, save the file as UTF-8", encoding)
		}
		r.text, r.Encoding = unixLines(text), encoding
		readers[i] = r
	}
	return readers, nil
}

// unpack gunzips data if need be, and never holds more than room bytes.
func unpack(data []byte, room int64) ([]byte, error) {
	if !bytes.HasPrefix(data, []byte("\x1F\x8B")) {
		if int64(len(data)) > room {
			return nil, errTooBig
		}
		return data, nil
	}
	// The trailer gives the last member's size, but is noise in a cut-off file:
	// it is believed only if the first megabyte unpacks at a rate that agrees.
	var claimed int64
	if len(data) >= 4 {
		claimed = int64(binary.LittleEndian.Uint32(data[len(data)-4:]))
	}
	if claimed > room && projectedSize(data) > room {
		return nil, errTooBig
	}
	const usualRatio = 16
	out := cappedBuffer{data: make([]byte, 0, min(claimed, room, usualRatio*int64(len(data)))), room: room}
	switch err := gunzip(&out, data); {
	case errors.Is(err, errTooBig):
		return nil, err
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, errors.New("the gzip file is cut off; download or pack it again")
	case err != nil:
		return nil, fmt.Errorf("the gzip file is damaged (%w); download or pack it again", err)
	}
	return out.data, nil
}

func gunzip(out io.Writer, data []byte) error {
	var z gzip.Reader
	packed, chunk := bytes.NewReader(data), make([]byte, 32<<10)
	// Members are read one by one because some tools pad the last with zeros.
	for len(bytes.TrimLeft(data[len(data)-packed.Len():], "\x00")) > 0 {
		if err := z.Reset(packed); err != nil {
			return err
		}
		z.Multistream(false)
		if _, err := io.CopyBuffer(out, &z, chunk); err != nil {
			return err
		}
	}
	return nil
}

func projectedSize(data []byte) int64 {
	packed := bytes.NewReader(data)
	z, err := gzip.NewReader(packed)
	if err != nil {
		return 0
	}
	unpacked, _ := io.CopyN(io.Discard, z, 1<<20) // unpack reports any damage
	return unpacked * int64(len(data)) / int64(len(data)-packed.Len())
}

type cappedBuffer struct {
	data []byte
	room int64
}

func (b *cappedBuffer) Write(p []byte) (int, error) {
	size := int64(len(b.data) + len(p))
	if size > b.room {
		return 0, errTooBig
	}
	if size > int64(cap(b.data)) {
		b.data = append(make([]byte, 0, min(2*size, b.room)), b.data...)
	}
	b.data = append(b.data, p...)
	return len(p), nil
}

func byteCount(n int64) string {
	if n%(1<<20) == 0 {
		return fmt.Sprintf("%d MiB", n>>20)
	}
	return fmt.Sprintf("%d bytes", n)
}
