from libcpp.vector cimport vector

cdef int checkpoint(Py_ssize_t done) except -1
cdef int read_letters(object word, vector[int]& letters) except -1
cdef tuple write_letters(const vector[int]& letters)
