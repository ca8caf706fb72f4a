# expect 1:1 empty_file zaceplenie new
