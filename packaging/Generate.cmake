# Makes the manual pages, the completion script and the changelog in OUT.

function(compress path)
    file(ARCHIVE_CREATE OUTPUT "${path}.gz" PATHS "${path}" FORMAT raw COMPRESSION GZip
        COMPRESSION_LEVEL 9)
    file(REMOVE "${path}")
endfunction()

function(add_pages language folder own)
    file(MAKE_DIRECTORY "${folder}")
    execute_process(COMMAND "${CLI}" --manual-page --lang ${language}
        OUTPUT_FILE "${folder}/lackmus-cli.1" COMMAND_ERROR_IS_FATAL ANY)
    configure_file("${CMAKE_CURRENT_LIST_DIR}/${own}" "${folder}/lackmus.1" @ONLY)
    compress("${folder}/lackmus-cli.1")
    compress("${folder}/lackmus.1")
endfunction()

set(ENV{LC_ALL} C.UTF-8)
add_pages(en "${OUT}/man/man1" lackmus.1)
add_pages(de "${OUT}/man/de/man1" lackmus.de.1)

# Debian wants one. The history itself is in git.
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE "${OUT}/changelog" "lackmus (${VERSION}) unstable; urgency=medium

  * Build of version ${VERSION}.

 -- ${MAINTAINER}  ${now}
")
compress("${OUT}/changelog")

execute_process(COMMAND "${CLI}" --completion OUTPUT_FILE "${OUT}/lackmus-cli"
    COMMAND_ERROR_IS_FATAL ANY)
