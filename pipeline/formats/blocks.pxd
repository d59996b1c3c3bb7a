cpdef str _cell(str text)
