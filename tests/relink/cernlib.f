C     A Fortran 77 user of RANLUX that knows nothing of this project.
C     cernlib.expected is its output with CERNLIB 2006's V115, less the
C     lines that CERNLIB itself prints.
      PROGRAM OLD
      IMPLICIT NONE
      INTEGER LUXES(14), SEEDS(6), ISVEC(25), I, N, LUX, ISEED, K1, K2
      REAL R(1)
      DATA LUXES /0, 1, 2, 3, 4, 24, 75, 223, 389, 2000, -1, 5, 23,
     +            2001/
      DATA SEEDS /0, -7, 1, 2147483562, 2147483563, 2147483647/

      CALL TITLE('before the first draw', 0)
      CALL SHOW
      CALL TITLE('without RLUXGO', 0)
      CALL DRAW(30)
      CALL RANLUX(R, 0)
      CALL SHOW

      DO I = 1, 14
        CALL TITLE('luxury', LUXES(I))
        CALL RLUXGO(LUXES(I), 4711, 0, 0)
        CALL DRAW(100000 + I)
      END DO
      DO I = 1, 6
        CALL TITLE('seed', SEEDS(I))
        CALL RLUXGO(3, SEEDS(I), 0, 0)
        CALL DRAW(1000)
      END DO

      DO N = 22, 25
        CALL TITLE('RLUXAT and RLUXGO after', N)
        CALL RLUXGO(2, 99, 0, 0)
        CALL DRAW(N)
        CALL RLUXAT(LUX, ISEED, K1, K2)
        CALL RLUXUT(ISVEC)
        CALL DRAW(50)
        CALL RLUXGO(LUX, ISEED, K1, K2)
        CALL DRAW(50)
        CALL TITLE('RLUXUT and RLUXIN after', N)
        CALL RLUXGO(4, 5, 0, 0)
        CALL DRAW(7)
        CALL RLUXIN(ISVEC)
        CALL DRAW(50)
      END DO

      CALL TITLE('RLUXIN with an illegal level', 7)
      ISVEC(25) = ISVEC(25) + SIGN(5000000, ISVEC(25))
      CALL RLUXIN(ISVEC)
      CALL DRAW(50)
      CALL TITLE('a count that RLUXAT cannot give', 100)
      CALL RLUXGO(3, 99, 100, 0)
      CALL DRAW(50)
      CALL TITLE('a count that runs over into K2', 1)
      CALL RLUXGO(3, 99, 999999814, 1)
      CALL DRAW(50)
      END

      SUBROUTINE TITLE(TEXT, NUMBER)
      IMPLICIT NONE
      CHARACTER*(*) TEXT
      INTEGER NUMBER
      WRITE (*, '(A, 1X, A, 1X, I0)') '#', TEXT, NUMBER
      END

C     Draws COUNT numbers in arrays of 1, 2, 3, ... and prints a digest.
      SUBROUTINE DRAW(COUNT)
      IMPLICIT NONE
      INTEGER COUNT, LEFT, N, I, DIGEST
      REAL R(500)
      DIGEST = 0
      LEFT = COUNT
      N = 0
      DO WHILE (LEFT .GT. 0)
        N = MIN(N + 1, LEFT, 500)
        CALL RANLUX(R, N)
        DO I = 1, N
          DIGEST = IEOR(ISHFTC(DIGEST, 5), TRANSFER(R(I), 0))
        END DO
        LEFT = LEFT - N
      END DO
      WRITE (*, '(A, Z8.8, A, F10.8)') 'digest ', DIGEST, ' last ', R(N)
      CALL SHOW
      END

      SUBROUTINE SHOW
      IMPLICIT NONE
      INTEGER ISVEC(25), LUX, ISEED, K1, K2
      CALL RLUXAT(LUX, ISEED, K1, K2)
      CALL RLUXUT(ISVEC)
      WRITE (*, '(A, 4(1X, I0), A, 4(1X, I0))') 'at', LUX, ISEED, K1,
     +  K2, ' ut', ISVEC(1), ISVEC(24), SUM(ISVEC(1:24)), ISVEC(25)
      END
